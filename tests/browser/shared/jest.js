import * as node from './node.js';

globalThis.jest = { ...vi, requireActual: () => node };
