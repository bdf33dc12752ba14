import { nodeGlobal } from '../environment/real-globals';

/** Whether a socket or a file request is open. Fake time that ran ahead would time those out. */
export function isDoingIo(): boolean {
  return nodeGlobal.process
    .getActiveResourcesInfo()
    .some((kind) => /TCPSocket|Connect|Req/.test(kind));
}
