// What the stepper shows, as `frames_of` in semrun/views/formats/html/page.cpp writes it.

export type NodeKind =
  "goal" | "success" | "failure" | "inner-success" | "inner-failure" | "error" | "pruned" | "more";

/** The root is first, and a node is after its parent. */
export interface TreeNode {
  goals: string;
  kind: NodeKind;
  rule: string;
  unifier: string;
  mark: string;
  answer: string;
  reason: string;
  boxed: boolean;
  children: number[];
  /** Of the cut that it selects. */
  origin?: number;
}

export interface Table {
  headings: string[];
  rows: string[][];
}

/** The first and the last, counted from 1. Both are 0 for none. */
export type Lines = readonly [number, number];

/** What has happened up to one row of the states. */
export interface Moment {
  step: number;
  /** So many of the tree are there. */
  nodes: number;
  current: number;
  lines: Lines;
}

export interface Frames<Picture = { svg: string }> {
  title: string;
  notes: string[];
  program?: string[];
  tree?: TreeNode[];
  states?: Table;
  moments?: Moment[];
  panels?: ({ step: number } & Picture)[];
}
