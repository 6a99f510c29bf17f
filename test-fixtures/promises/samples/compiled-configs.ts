/**
 * The configs whose generated code is compiled and used. Between them they have every category of class. The rest
 * would mostly repeat those at a cost in time and size, so only their results are pinned.
 */
export const compiledConfigs = ["lab.gddl", "lockstep-game.gddl", "shapes.gddl", "travel.json"];
