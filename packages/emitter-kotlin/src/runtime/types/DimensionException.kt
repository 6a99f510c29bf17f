package fixity

/** Thrown when an operation mixes dimensions, or mixes up a point on an offset scale with a difference. */
public class DimensionException(message: String) : RuntimeException(message)
