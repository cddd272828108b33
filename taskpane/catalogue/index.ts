export { type Catalogue, useCatalogue } from "./catalogue";
export { basisNames, type NamedBasis, type NamedBlock, type NamedTable, sameName } from "./entries";
