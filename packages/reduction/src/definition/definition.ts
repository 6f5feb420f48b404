import type { FieldPath } from "../checking/fields.js";
import type { Id } from "../checking/names.js";
import type { Problem } from "../problem.js";
import type { InfeasibleResult } from "../result.js";
import type { Fields, RecordOf } from "./schema.js";
import type { Point, Sources } from "./sources.js";

type KeysOf<Forms> = Forms extends unknown ? keyof Forms : never;
type WithoutOthers<Form, Forms> = { readonly [Key in Exclude<KeysOf<Forms>, keyof Form>]?: undefined };
/** In code, the rows of a matrix may be typed arrays. */
type InCode<Given> = {
  [Key in keyof Given]: unknown extends Given[Key]
    ? unknown
    : readonly (readonly (number | null)[])[] extends Given[Key]
      ? readonly ArrayLike<number | null>[]
      : Given[Key];
};

/** What a factory takes: an instance of one form, among `Forms`. */
export type InstanceOf<Form extends Fields, Forms = Form> = Form extends unknown
  ? InCode<RecordOf<Form>> & WithoutOthers<Form, Forms>
  : never;

/** An instance as a file gives it, which may still lack what a setting supplies. */
export type Draft<Form extends Fields = Fields, Forms = Form> = Form extends unknown
  ? RecordOf<Form, "optional" | "settable"> & WithoutOthers<Form, Forms>
  : never;

/** All that readers, the command line, batches, the playground and the benchmarks know of a problem. */
export interface Definition<Name extends string = string, Form extends Fields = Fields, Solution = unknown> {
  /** Lower-case words joined by hyphens. The factory has the same name in camel case. */
  readonly name: Name;
  /** What is picked, in a few words. */
  readonly description: string;
  /** The package that exports the factory. */
  readonly packageName?: string;
  /** The fields of an instance. Several forms are told apart by their first fields. With none, only the factory checks. */
  readonly forms: readonly Form[];
  readonly settings?: readonly Setting<Draft<Form>>[];
  /** How to build an instance from each kind of table or file that can state one. It may throw an `InputError`. */
  readonly from?: { readonly [Kind in keyof Sources]?: (source: Sources[Kind]) => Draft<Form> };
  /**
   * It is the problem, unless another is asked for, of JSON with such a field, of a file that a reader so describes, or
   * where a flag that no other problem has sets such a field.
   */
  readonly impliedBy?: readonly string[];
  /** The problem's own methods, for the help. */
  readonly methods?: readonly MethodSummary[];
  readonly generator?: Generator<Draft<Form>>;
  /** Without it, a report goes by the problem's `locate` and `describe`. */
  present?(instance: Draft<Form>, timeline?: Timeline): Presentation<Solution>;
  /** Imports the factory, so that a program loads only the solver that it needs. */
  load(): Promise<Factory<InstanceOf<Form>, Solution>>;
}

/** Declared as a method, so that a list can hold the definitions of different problems. */
export type Factory<Input, Solution> = {
  create(instance: Input): Problem<Solution> | Promise<Problem<Solution>>;
}["create"];

/** A flag of the command line, a field of a batch job and of the playground's form, which sets a field of the instance. */
export interface Setting<Input = Draft> {
  /** In camel case: `rowCapacity` is the flag `--row-capacity`. */
  readonly name: string;
  /** Default: the name. */
  readonly field?: string;
  readonly label: string;
  readonly help: string;
  /** What the flag takes, such as `node`. Without it, the setting is a switch. */
  readonly argument?: string;
  /** For a `settable` field: what is missing without it, such as "a source". */
  readonly missing?: string;
  /** The field's new value. Default: the text itself, or `true` for a switch. It may throw an `InputError`. */
  parse?(text: string, instance: Input, timeline?: Timeline): unknown;
  /** Instead of `parse`, for a flag that names a second file: the value from that file's table. */
  parseTable?(rows: readonly TableRow[], instance: Input): unknown;
  /** Or, for a second file that is read as this problem too: the instance with what it takes from that. */
  merge?(instance: Input, other: Input): Draft;
  /** The text that gives the present value, if that is not the value itself, with commas between a list's entries. */
  show?(instance: Input, timeline?: Timeline): string;
  /** Texts to offer in a form. */
  suggest?(instance: Input): readonly string[];
}

export interface TableRow {
  readonly cells: readonly string[];
  /** From 1. */
  readonly line: number;
}

/** Between a file's clock times or dates and the seconds that its instance holds. */
export interface Timeline {
  /** Throws an `InputError` unless the text is in the file's notation. */
  readonly parse: (text: string) => number;
  /** As the file first writes that time, if it does. */
  readonly format: (seconds: number) => string;
}

export interface MethodSummary {
  readonly name: string;
  /** Such as "a factor of 4 + epsilon". */
  readonly promise: string;
  /** The method options that it reads. Default: those of every budget method. */
  readonly options?: readonly string[];
}

/** Makes instances that have a solution, with whole costs so that they are the same on every machine. */
export interface Generator<Input = Draft> {
  /** What the size counts, such as "nodes". */
  readonly unit: string;
  /** Small enough for the instance to be read back. Default 200,000. */
  readonly maxSize?: number;
  /** `random` gives numbers in [0, 1). */
  generate(size: number, random: () => number): Input;
}

/** An element in the user's names. */
export interface NamedElement {
  /** One for each heading. */
  readonly names: readonly Id[];
  /** Stands for the element where there is little room. Without it, the names do. */
  readonly label?: string;
  readonly id?: Id;
  /** Where the instance holds its cost, unless that follows from other data. */
  readonly costPath?: FieldPath;
}

/** How one instance and its results are put into words. */
export interface Presentation<Solution = unknown> {
  summary(): string;
  /** What an element is called. */
  readonly noun: readonly [singular: string, plural?: string];
  readonly headings: readonly string[];
  readonly elementCount: number;
  /** An element's two names may come in either order. */
  readonly isUnordered?: boolean;
  element(element: number): NamedElement;
  /** Where the instance has them: the places that an element joins, each as `[longitude, latitude]`. */
  coordinatesOf?(element: number): readonly Point[];
  /** The chosen elements, if they are to be listed in another order than by number, or under other names. */
  listed?(solution: Solution): readonly { readonly element: number; readonly names?: readonly Id[] }[];
  /** What the elements alone do not show: lines, and tables whose columns after the first are numbers. */
  remarks?(solution: Solution): readonly (string | readonly (readonly string[])[])[];
  /** Warnings that the instance, under the norm with this spec, may not ask what its user means. */
  warnings?(norm: string): readonly string[];
  /** Replaces the result's own `reason`, where that is not in the user's notation. */
  reason?(result: InfeasibleResult): string;
}
