/** The options of the ts-patch plugin and of every bundler plugin. */
export interface HostOptions {
  /** Prints a line for each woven member. */
  verbose?: boolean;
}
