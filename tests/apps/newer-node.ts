import { delimiter, dirname } from 'node:path'

/** Node 22 or later, which some tools need. `NEWER_NODE` names one where the tests run on 20. */
export const newerNode =
  Number.parseInt(process.versions.node) >= 22 ? process.execPath : process.env.NEWER_NODE

/** Makes it the `node` of each program that this file starts, npm included. */
export function preferNewerNode() {
  process.env.PATH = dirname(newerNode) + delimiter + process.env.PATH
}
