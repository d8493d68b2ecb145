// The library under Node: all of `index.ts`, and the schemes and problems that ship with the package.
export * from './index.js';
export {
  catalogueNames,
  loadBuiltInProblem as loadProblem,
  loadCatalogueScheme as loadScheme,
} from './cli/catalogue.js';
