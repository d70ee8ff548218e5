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

export interface JsonOptions<Target = object> {
  /** For a PATCH: an absent member is reported only if the given values put it out of range. */
  partial?: boolean | undefined;
  /** A clamp-mode member takes its nearest value, and is no violation. */
  clamp?: boolean | undefined;
  /** For translations. A member's own `message` wins. */
  messages?: Messages | undefined;
  /** The zone of dates that have no offset, such as `"Europe/Berlin"`. The default is UTC. */
  timeZone?: string | undefined;
  /** Makes the values of members that use `compare`, nested ones too. One that throws gives a `"type"` violation. */
  parse?: Parsers<Target> | Record<string, Parser> | undefined;
}

export type Parser = (text: string) => unknown;
type Parsers<Target> = { [Member in MemberOf<Target>]?: Parser };

export interface ReadOptions<Target = object> extends JsonOptions<Target> {
  /** How numbers are typed into text inputs, such as `"de-DE"`. A number input needs none. */
  locale?: string | undefined;
  /** Makes the values of members that use `compare`. One that throws gives a `"type"` violation. */
  parse?: Parsers<Target> | undefined;
}

export interface SchemaOptions<Target = object> extends JsonOptions<Target>, Pick<ReadOptions, "locale"> {
  /** For query strings and form libraries: text is read as `readForm` reads it, and `""` and NaN count as absent. */
  text?: boolean | undefined;
}

export interface DataOptions extends SchemaOptions {
  /** What a nested record is laid over. The default is its class alone. */
  defaultsOf?: ((child: new () => object, record: object) => object) | undefined;
}

export interface ReadResult<Target = object> {
  /** The target's own guarded members that were given and could be read. A form's empty field is `null`. */
  values: Partial<InstanceOf<Target>>;
  violations: Violation[];
}
