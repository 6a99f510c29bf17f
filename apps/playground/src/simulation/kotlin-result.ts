import readme from "../../../../examples/rigid-bodies/README.md?raw";

const [, step, hash] = /^After (\d+) steps: (\d+)/m.exec(readme) ?? [];

/** What the example prints on the JVM. The lockstep test holds compiled Kotlin to this line of its README. */
export const kotlinResult = { step: Number(step), hash: Number(hash) };
