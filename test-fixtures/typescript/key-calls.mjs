// The conformance calls on tuples, bytes and random numbers that no one member answers. `own` calls one of the receiver's.

const nameOfAxis = (own, axis) => Object.keys(own("get", 0))[axis].replace(/^./, (letter) => letter.toUpperCase());

export const keyCalls = {
  part: (_, tuple, axis) => Object.values(tuple)[axis],
  getPart: (own, _, index, axis) => own(`get${nameOfAxis(own, axis)}`, index),
  setPart: (own, array, index, axis, value) => own(`set${nameOfAxis(own, axis)}`, index, value) ?? array,
  add: (own, array, others) => own("add", others) ?? array,
  written(own, _, size, offset) {
    const bytes = Buffer.alloc(size, 0xee);
    try {
      const end = own("writeTo", bytes, offset);
      return `${bytes.toString("hex")} ${end}`;
    } catch (error) {
      if (bytes.some((byte) => byte !== 0xee)) return "it failed, but has written";
      throw error;
    }
  },
  /** An array gives an offset, where a class gives a value. */
  read(own, receiver, hex, offset) {
    const result = own("readFrom", Buffer.from(hex, "hex"), offset);
    return receiver.BYTES === undefined ? receiver : result;
  },
  afterInts(own, dice, count) {
    for (let drawn = 0; drawn < count; drawn++) own("nextInt");
    return dice;
  },
  afterRandom(own, _, dice, ...ends) {
    own("random", dice, ...ends);
    return dice;
  },
};
