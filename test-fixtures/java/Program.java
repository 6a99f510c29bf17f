import static callers.units.LengthKt.*;
import static callers.units.SpeedKt.*;

import callers.units.*;
import java.time.Duration;
import java.util.List;

/** Each line that it prints follows the arrow in the comment beside it. */
public class Program {
	static void show(Object value) {
		System.out.println(value);
	}

	static String failureOf(Runnable action) {
		try {
			action.run();
			return "none";
		} catch (RuntimeException failure) {
			return failure.getClass().getSimpleName();
		}
	}

	public static void main(String[] args) {
		Speed speed = m(30).div(Duration.ofSeconds(4));
		show(speed.format(SpeedUnit.METERS_PER_SECOND)); // → 7.5 m/s
		show(speed.times(Duration.ofMillis(200)).getRaw()); // → 1500
		show(m(15).div(speed)); // → PT2S
		show(SpeedKt.times(Duration.ofSeconds(2), speed).equals(m(15))); // → true
		show(Length.parse("2 km").minus(Length.METER()).format(DistanceUnit.METER, 1)); // → 1999.0 m
		show(Length.parseOrNull("2 kg")); // → null
		show(short_(3).getRaw()); // → 6000
		show(max(m(1), mm(1001)).compareTo(m(1)) > 0); // → true
		show(sum(List.of(m(1), mm(500))).getRaw()); // → 1500
		show(Length.fromJSON(mm(1234).toJSON()).getRaw()); // → 1234
		show(failureOf(() -> Length.MAX_VALUE().plus(m(1)))); // → FixedPointException

		Length.Array lengths = Length.newArray(3);
		lengths.set(1, m(2));
		show(lengths.sum().getRaw()); // → 2000
		for (Length each : new Length.Array(new int[] { 7 })) show(each.getRaw()); // → 7

		show(Offset.of(m(3), m(4)).length().getRaw()); // → 5000
		show(Velocity.of(mps(1), mps(2)).times(Duration.ofSeconds(3)).getY().getRaw()); // → 6000
		show(new Direction(Fix.ONE(), Fix.from(2), Fix.from(2)).length().toDouble()); // → 3.0
		show(failureOf(() -> new Offset.Array(new int[3]))); // → IllegalArgumentException

		show(Byte.toUnsignedInt(Angle.degrees(270).getRawBits())); // → 192
		show(Count.rawBits((short) 60000).toDouble()); // → 6000.0

		show(new UncertainSpeed(mps(3), mps(0.3)).plus(new UncertainSpeed(mps(1), mps(0.4))).getStandardUncertainty().getRaw()); // → 500
		show(failureOf(() -> new UncertainSpeed(mps(3), mps(-1)))); // → IllegalArgumentException
		show(Charge.ELEMENTARY_CHARGE().getValue()); // → 1.602176634E-19

		show(Quantity.parse("3 km").plus(Quantity.of(500, "m")).format()); // → 3.5 km
		show(Exact.of("1", "m").div(3).times(6).convertTo("cm").getAmount()); // → 200
		show(Dimension.of("m/m").equals(Dimension.NONE())); // → true
		byte[] bytes = new byte[Dice.BYTES];
		new Dice(7).writeTo(bytes);
		show(Dice.readFrom(bytes).equals(new Dice(7))); // → true
	}
}
