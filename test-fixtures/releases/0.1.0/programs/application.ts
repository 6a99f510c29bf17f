import * as game from "../generated/game-units/src/index.js";
import * as lab from "../generated/lab-units/src/index.js";
import {
  Displacement,
  DistanceUnit,
  Fixed,
  FixedPointException,
  ft,
  g,
  hours,
  kg,
  km,
  m,
  minutes,
} from "../generated/travel-units/src/index.js";

const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

function thrownBy(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

function travel(): void {
  const speed = km(20).div(hours(4));
  const position = Displacement.parse("2 miles").minus(speed.times(minutes(12)));
  show(
    speed,
    position,
    position.raw,
    position.format(),
    position.format({ decimals: 2 }),
    JSON.stringify({ position }),
  );
  show(
    ft(2).format({ unit: DistanceUnit.FOOT, useName: true }),
    g(1234.5).format({ significantDigits: 2, decimalSeparator: "," }),
  );
  show(Displacement.parse("1,5 km", ","), Displacement.parseOrNull("5 kg"), kg(70));
  show(
    Fixed.from(2).sqrt(),
    Fixed.minus(1.5, Fixed.ONE),
    Fixed.from(7).rem(4n),
    Fixed.ONE.divInt(3),
    Displacement.max(m(3), ft(10)),
  );
  const lengths = new Displacement.Array(3, (index) => m(index));
  show(
    lengths.sum(),
    Displacement.sum(lengths),
    [...lengths],
    new Fixed.Array(BigInt64Array.of(5n)).get(0),
    m(1000).equals(km(1)),
  );
  show(DistanceUnit.MILE.abbreviation, DistanceUnit.MILE, Object.keys(DistanceUnit));
  show(
    thrownBy(() => Fixed.MAX_VALUE.plus(Fixed.ONE)) instanceof FixedPointException,
    thrownBy(() => Fixed.parse("x")) instanceof SyntaxError,
    // @ts-expect-error A mass is no displacement.
    thrownBy(() => position.plus(kg(70))) instanceof TypeError,
  );
}

function play(): void {
  let position = game.Displacement.ZERO;
  let heading = game.Angle.degrees(30n);
  for (let step = 0; step < 100; step++) {
    position = position.plus(game.Speed.METERS_PER_SECOND.times(heading.sin()).times(game.milliseconds(16)));
    heading = heading.plus(game.Angle.degrees(1.25));
  }
  show(position.raw, heading.raw, heading);
}

function measure(): void {
  const { Length, MassUnit, Quantity, Temperature, TemperatureScale, UncertainMass, UncertainVolume } = lab;
  const mass = UncertainMass.parse("1.23 kg ± 50 g");
  show(mass.value, mass.div(UncertainVolume.parse("500 ± 8 ml")), mass.expandedUncertainty(), JSON.stringify(mass));
  show(mass.format({ unit: MassUnit.GRAM, significantDigits: 2 }), mass.sample(() => 0.3).raw);
  const room = Temperature.of(20, TemperatureScale.CELSIUS);
  show(room, room.toDouble(TemperatureScale.FAHRENHEIT), room.minus(Temperature.parse("50 °F")));
  const speed = Quantity.parse("100 m").div(Quantity.of(20, "s"));
  show(speed, speed.convertTo("km/h"), speed.dimension, Length.from(speed.times(Quantity.parse("2 hours"))));
  show(thrownBy(() => speed.plus(Quantity.of(1, "kg"))) instanceof lab.DimensionException);
}

travel();
play();
measure();
