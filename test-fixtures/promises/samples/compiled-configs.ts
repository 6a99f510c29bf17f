/**
 * The configs whose generated code is compiled and used. Before a release, make sure that between them they have
 * every category of class. Compiling the rest would cost time and size, so only their results are pinned.
 */
export const compiledConfigs = ["lab.gddl", "lockstep-game.gddl", "shapes.gddl", "travel.json"];
