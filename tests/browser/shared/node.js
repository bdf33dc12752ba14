/** What the suites import from Node. The tests that need the rest of it do not run in a browser. */
export { dirname, join } from 'pathe';

export function readFileSync(path) {
  const request = new XMLHttpRequest();
  request.open('GET', path, false);
  request.send();
  return request.responseText;
}

// oxlint-disable-next-line no-control-regex -- It is the escape that begins a colour.
export const stripVTControlCharacters = (text) => text.replace(/\u001b\[[\d;]*m/g, '');

export function setImmediate(callback) {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => callback();
  port2.postMessage(null);
  return port1;
}

export const clearImmediate = (port) => port.close();

export const { connect, createServer, inspect, once, setTimeout } = {};
