import type { Parser } from "../parse/reading.js";
import type { InstanceOf, MemberOf, RangeInfo, Violation } from "../types.js";

/**
 * Words a violation, or gives `undefined` for the default message. `range.label` is the member's name if it has no
 * label. `shown` has the bounds as the default message writes them, and lacks a side that is open.
 */
export type Messages = (
  violation: Violation,
  range: RangeInfo & { label: string },
  shown: { min?: string; max?: string },
) => string | undefined;

type Parsers<Target> = { [Member in MemberOf<Target>]?: Parser };

interface CommonOptions<Target> {
  /**
   * For a PATCH: a member that the data leaves out is reported only if the given values put it out of range.
   * Children that are given must still be whole. The default is `false`.
   */
  partial?: boolean | undefined;
  /**
   * A member in mode `"clamp"` takes its nearest allowed value, and is no violation. `onViolation` is not called.
   * The default is `false`, which reports it.
   */
  clamp?: boolean | undefined;
  /** Words each violation, for translations. A member's own `message` wins. The default is our English text. */
  messages?: Messages | undefined;
  /** The zone of dates that have no offset, such as `"Europe/Berlin"`. The default is UTC. */
  timeZone?: string | undefined;
  /**
   * Makes the values of members that use `compare`, by member name at any depth:
   * `{ price: (text) => new Decimal(text) }`. A parser that throws gives a `"type"` violation. The default is none.
   */
  parse?: Parsers<Target> | Record<string, Parser> | undefined;
}

/** The options of `readJson`. */
export interface JsonOptions<Target = object> extends CommonOptions<Target> {
  /**
   * Members without a range to copy into `values` as they came, unchecked. Bounds see them. A dotted name is for
   * children: `["note", "lines.sku"]`. Naming a private member, a method or a lone getter throws. The default is none.
   */
  keep?: readonly string[] | undefined;
  /**
   * `values` also holds the `@Range.nested` members, as new instances with their guarded and kept members filled in.
   * The default is `false`: children are checked but left out, and no constructor runs.
   */
  children?: boolean | undefined;
}

/** The options of `readForm`. */
export interface ReadOptions<Target = object> extends JsonOptions<Target> {
  /**
   * How numbers and dates are typed into text inputs, such as `"de-DE"`. The default is the plain form that number
   * and date inputs submit: `1234.5` and `2030-01-31`.
   */
  locale?: string | undefined;
}

/** The options of `schemaOf`. */
export interface SchemaOptions<Target = object> extends CommonOptions<Target>, Pick<ReadOptions, "locale"> {
  /**
   * For query strings and form libraries: text is read as `readForm` reads it, and `""` and NaN count as absent.
   * The default is `false`, which refuses text for a number.
   */
  text?: boolean | undefined;
}

/** What `readJson` and `readForm` give. */
export interface ReadResult<Target = object> {
  /**
   * The guarded members that were given and could be read, with those that `keep` and `children` add.
   * A form's empty field is `null`. Store them with `assign` if there is no violation.
   */
  values: Partial<InstanceOf<Target>>;
  /** What is wrong, in declaration order, and at most 1,000. Those of members in mode `"warn"` are among them. */
  violations: Violation[];
}
