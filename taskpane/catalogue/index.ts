export { type Catalogue, useCatalogue } from "./catalogue";
export {
  basisNames,
  importWarnings,
  type NamedBasis,
  type NamedBlock,
  type NamedTable,
  sameName,
  yearStartedBy,
} from "./entries";
export {
  basesFor,
  basisIn,
  blockCalled,
  type ChosenRanges,
  fieldsOf,
  proposalFor,
  renamed,
  useProposal,
} from "./proposal";
