package fixity

/** Thrown when a class that checks for overflow cannot hold a result. */
public class FixedPointException(message: String) : RuntimeException(message)
