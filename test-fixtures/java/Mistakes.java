import static callers.units.LengthKt.*;
import static callers.units.SpeedKt.*;

import callers.units.*;
import java.time.Duration;
import java.util.List;

class Mistakes {
	void mix(Length length, Speed speed, Temperature temperature, Offset offset, Velocity velocity) {
		length.plus(m(1));
		length.plus(speed); // does not compile
		length.plus(1); // does not compile
		length.compareTo(speed); // does not compile
		Speed right = length.div(Duration.ofSeconds(1));
		Length wrong = length.div(Duration.ofSeconds(1)); // does not compile
		temperature.plus(temperature); // does not compile
		offset.plus(velocity); // does not compile
		Length.newArray(1).set(0, speed); // does not compile
		max(length, speed); // does not compile
	}

	/** Without the option, these compile and give a number of steps. */
	void takeRawValues(Length length) {
		int meter = LengthKt.getM(1); // does not compile
		int total = LengthKt.sum(List.of(length)); // does not compile
	}
}
