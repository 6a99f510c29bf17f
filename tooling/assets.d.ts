declare module "*.hbs" {
  /** A precompiled template, for `Handlebars.template`. */
  const specification: object;
  export default specification;
}

declare module "*.runtime" {
  /** The declarations in the files that it lists. */
  const declarations: readonly import("@fixity/core/emit").RuntimeDeclaration[];
  export default declarations;
}

declare module "handlebars/runtime.js" {
  const Handlebars: { template(specification: object): (view: unknown) => string };
  export default Handlebars;
}
