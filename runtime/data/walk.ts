// The one walk over data. For each record it reads the values, walks the children, clamps and checks, in that order,
// so that a bound sees its siblings and children as they will be stored.
import type { AnyObject } from "../install/properties.js";
import { isArray } from "../rules/kinds.js";
import type { Failure, Rule } from "../rules/rule.js";
import { quote } from "../rules/show.js";
import type { Violation } from "../types.js";
import {
  childTableOf,
  collectionAt,
  emptyCollection,
  fillCollection,
  isMap,
  itemsOf,
  LEFT_OUT,
  MAX_DEPTH,
  pathKeyOf,
  type Items,
} from "./collections.js";
import type { Collection } from "./facts.js";
import { stateOf, stateOfChild, type PendingState } from "./pending-state.js";
import { pathOf, RecordCheck, type Path } from "./record-check.js";
import { isPlainObject, isRecord, pick, UNREADABLE, UNREADABLE_WORDING, valueIn, whatCame } from "./records.js";
import { badRowsText, indexesOf, listOfRows } from "./rows.js";
import { membersToCheck, scan } from "./scan.js";
import type { Reader } from "./sources.js";
import { isNested, prototypeOf, type Nested, type Table } from "./table.js";
import { shapeViolation, ViolationList } from "./violations.js";
import { Visits } from "./visits.js";
import { shapeMessage } from "./wording.js";

export interface WalkOptions {
  /** Without one, values are taken as they are, and nothing is copied. */
  reader?: Reader;
  /** The top record is a PATCH. */
  partial?: boolean | undefined;
  clamp?: boolean | undefined;
  builder?: Builder | undefined;
  /** Narrows the members of a record that are looked at. */
  includes?: (member: Rule | Nested, state: PendingState, depth: number) => boolean;
  /** Called once a record has been read. `path` changes afterwards. */
  onRecord?: ((state: PendingState, path: Path) => void) | undefined;
}

/** Makes the objects that take the children's place, where a copy of the data will not do. */
export interface Builder {
  /** A child that `isStored` is its parent's own and not the data's, so it is only checked. */
  open(nested: Nested, child: AnyObject, parent: PendingState, isStored: boolean): PendingState;
  /** The same object at every call, even before it is filled. */
  outputOf(state: PendingState): object;
  /** Fills it, without the `failed` members, and gives what went wrong in that. */
  fill(state: PendingState, failed: readonly string[]): readonly Violation[];
  /** The objects are instances. So Maps are made too, and what is no child is left out. */
  makesInstances?: boolean;
}

export interface WalkResult {
  failures: Failure[];
  /** The top record, with its values read. */
  state: PendingState;
  /** False if nothing had to be read or clamped. A cycle alone makes copies too. */
  hasChanged: boolean;
}

/** `open` gives the state of the top record. */
export function walk(open: () => PendingState, options: WalkOptions): WalkResult {
  // Among objects that refer to each other, the first way to a child may be too deep where another is not.
  for (let earlier: Visits | undefined; ;) {
    const pass = new Walk(open(), options, earlier);
    const result = pass.run();
    if (!(pass.isTooDeep && pass.visits!.foundShorterWay)) return result;
    earlier = pass.visits;
  }
}

/** One nested member of one record. */
interface Branch {
  nested: Nested;
  prototype: object;
  parent: PendingState;
  depth: number;
  isStored: boolean;
  /** Set where a child that passes the scan needs nothing else. */
  flatTable: Table | undefined;
}

class Walk {
  visits: Visits | undefined;
  isTooDeep = false;
  private hasChanged = false;
  private readonly list = new ViolationList();
  private readonly path: (string | number)[] = [];

  constructor(
    private readonly top: PendingState,
    private readonly options: WalkOptions,
    private readonly earlier: Visits | undefined,
  ) {}

  run(): WalkResult {
    const { top } = this;
    if (top.table.nested.length > 0) {
      const visits = (this.visits = new Visits(this.earlier));
      // The top record is made no instance, so a child that refers back to it gets one of its own.
      for (const data of this.options.builder?.makesInstances ? [] : [top.values, top.instance])
        if (data) visits.keep(data, { ...visits.meet(data, top.table.prototype, 0), status: "open", state: top });
    }
    this.record(top, 0, false);
    return { failures: this.list.toArray(), state: top, hasChanged: this.hasChanged };
  }

  private record(state: PendingState, depth: number, isStored: boolean): void {
    const { list, options, path } = this;
    const { includes } = options;
    const reader = isStored ? undefined : options.reader;
    const builder = isStored || depth === 0 ? undefined : options.builder;
    // readJson picks the keys that it hands on, and hands on no child unless it builds it.
    const isPicked = state.scope.kept !== undefined;
    const isHandedOn = reader !== undefined && (!isPicked || depth === 0 || builder !== undefined);
    const uncleared = membersToCheck(state, reader?.source);
    const members = includes ? uncleared.filter((member) => includes(member, state, depth)) : uncleared;
    const record = new RecordCheck(state, options.reader, path, depth === 0 && Boolean(options.partial));

    if (reader) record.read(members, isPicked && isHandedOn);
    const positions = members.map((member) => {
      if (isNested(member) && !list.isFull) this.follow(member, state, depth + 1, isStored);
      return list.length;
    });
    if (options.clamp && isHandedOn) record.clamp(members);
    this.hasChanged ||= record.hasChanged;
    options.onRecord?.(state, path);
    const { failed, waiting } = record.check(members, list, positions, builder?.makesInstances);
    if (!builder) return;

    const refusals = builder.fill(state, failed);
    // Without some of its values, the object may well refuse the others.
    if (failed.length > 0) return;
    for (const violation of refusals) this.add({ ...violation, path: pathOf(path, violation) });
    if (refusals.length > 0 || waiting.length === 0) return;
    // Filling has clamped these, so without the option it is the given values that count.
    const names = waiting.map(({ member }) => member);
    const given = options.clamp ? undefined : pick(state.data, names);
    new RecordCheck(stateOf(state.instance!, given), reader, path, false).check(waiting, list);
  }

  private follow(nested: Nested, parent: PendingState, depth: number, isInStored: boolean): void {
    const { reader, builder, partial, onRecord } = this.options;
    const source = reader?.source;
    const isStored = isInStored || (reader !== undefined && valueIn(parent.data, nested.member) === undefined);
    if (isStored && ((partial && depth === 1) || source?.isAllText)) return;
    const held = parent.valueOf(nested.member);
    if (held == null) return;
    if (held === "" && source?.dropsEmpty && !isStored) {
      this.hasChanged = true;
      return parent.set(nested.member, undefined);
    }

    const table = builder ? undefined : childTableOf(nested);
    const isFlat = table?.unscanned.length === 0 && !source?.isAllText && !onRecord && depth <= MAX_DEPTH;
    const prototype = table?.prototype ?? prototypeOf(nested.child()) ?? Object.prototype;
    this.path.push(nested.member);
    const output = this.item(
      { nested, prototype, parent, depth, isStored, flatTable: isFlat ? table : undefined },
      held,
      0,
    );
    this.path.pop();
    if (reader && !isStored && !Object.is(output, held))
      parent.set(nested.member, output === LEFT_OUT ? undefined : output);
  }

  /** Walks what a member holds `level` collections deep, and gives what takes its place. */
  private item(branch: Branch, given: unknown, level: number): unknown {
    if (given == null) return given;
    if (given === UNREADABLE) return this.refuse(branch, level, given, UNREADABLE_WORDING);
    const mayBeRows =
      this.options.reader?.source.isAllText && (collectionAt(branch.nested, level, true) ?? "array") === "array";
    const held = mayBeRows ? listOfRows(given) : given;
    const collection = collectionAt(branch.nested, level, isArray(held));
    if (!collection) {
      if (isRecord(held, branch.prototype)) return this.child(branch, level, held);
      // A default such as `new Set()` is no fault of the request.
      if (branch.isStored && branch.nested.takesArrays) return held;
      return this.refuse(branch, level, held, `must be an object, got ${whatCame(held)}`);
    }
    const items = itemsOf(collection, held);
    if (items) return this.collection(branch, level, collection, held as object, items);
    const expected = collection === "array" ? "an array" : "an object";
    return this.refuse(
      branch,
      level,
      held,
      (mayBeRows && badRowsText(held)) || `must be ${expected}, got ${whatCame(held)}`,
    );
  }

  private collection(branch: Branch, level: number, collection: Collection, held: object, items: Items): unknown {
    const { nested, depth, isStored, flatTable } = branch;
    const reader = isStored ? undefined : this.options.reader;
    const isBuilt = reader && this.options.builder?.makesInstances;
    // An object that stands for a Map stays an object, unless instances are made.
    const made = collection === "map" && !isBuilt && !isMap(held) ? "record" : collection;
    const visit = this.visits!.keep(held, this.visits!.meet(held, nested, depth));
    if (visit.status !== "waiting" || depth > visit.depth)
      return reader ? (visit.output ??= emptyCollection(made)) : held;

    visit.status = "open";
    const { values, keys = indexesOf(held) } = items;
    const isFlat = flatTable !== undefined && !collectionAt(nested, level + 1, false);
    let copy: unknown[] | undefined;
    let index = 0;
    for (; index < values.length && !this.list.isFull; index++) {
      const value = values[index];
      if (isFlat && isPlainObject(value) && !scan(flatTable, value, reader?.source)) continue;
      this.path.push(keys ? pathKeyOf(keys[index]) : index);
      const output = this.item(branch, value, level + 1);
      this.path.pop();
      if (reader && !Object.is(output, value)) (copy ??= values.slice())[index] = output;
    }
    visit.status = "done";

    if (!visit.output && !isBuilt && (!copy || made === "array")) return (visit.output = copy ?? held);
    // Children past the limit of violations are raw data still.
    const outputs = isBuilt ? (copy ?? values).slice(0, index) : (copy ?? values);
    return fillCollection((visit.output ??= emptyCollection(made)), { keys: items.keys, values: outputs });
  }

  private child(branch: Branch, level: number, data: AnyObject): unknown {
    const { nested, parent, depth, isStored } = branch;
    const { reader, builder } = this.options;
    const visit = this.visits!.meet(data, branch.prototype, depth);
    const state = (visit.state ??= builder
      ? builder.open(nested, data, parent, isStored)
      : stateOfChild(nested, data, parent));
    // Keeping a visit takes longer than building a small child. One without children is in no cycle.
    if (!builder || state.table.nested.length > 0 || depth > MAX_DEPTH) this.visits!.keep(data, visit);
    if (visit.status === "waiting" && depth === visit.depth) {
      if (depth > MAX_DEPTH) return this.refuseDepth(branch, level, data);
      visit.status = "open";
      this.record(state, depth, isStored);
      visit.status = "done";
    }
    if (!reader || isStored) return data;
    // A record that is not done may yet change, so it has to be its copy.
    return builder ? builder.outputOf(state) : visit.status === "done" ? state.data : state.copy();
  }

  private refuseDepth(branch: Branch, level: number, data: object): unknown {
    const text = this.isTooDeep ? undefined : `is nested more than ${MAX_DEPTH} levels deep`;
    this.isTooDeep = true;
    return this.refuse(branch, level, data, text);
  }

  /** Reports what has the wrong shape, and gives what takes its place. */
  private refuse({ nested: { member } }: Branch, level: number, held: unknown, text: string | undefined): unknown {
    if (text !== undefined) {
      const keys = this.path.slice(this.path.length - level);
      const message = `${member}${keys.map((key) => `[${quote(key)}]`).join("")} ${text}`;
      const violation = shapeViolation(member, held === UNREADABLE ? undefined : held, message);
      if (typeof keys[level - 1] === "number") violation.index = keys[level - 1] as number;
      this.add({ ...violation, path: [...this.path] });
    }
    return this.options.builder?.makesInstances ? LEFT_OUT : held;
  }

  private add(violation: Violation): void {
    const message = shapeMessage(violation, this.options.reader?.messages);
    this.list.add({ violation: { ...violation, message }, detail: violation.message });
  }
}
