import { CATALOGUE, type Instance } from "@minnorm/catalogue";
import {
  type Definition,
  type Presentation,
  type PresentedProblem,
  splitRules,
  withStatedRules,
} from "@minnorm/reduction/definition";

export async function problemOf(given: Instance): Promise<PresentedProblem> {
  const definition = CATALOGUE.find(({ name }) => name === given.problem) as Definition;
  const [instance, rules] = splitRules(definition, given);
  const presentation = definition.present?.(instance) as Presentation;
  const problem = await withStatedRules(await (await definition.load())(instance), presentation, rules);
  return { problem, presentation };
}
