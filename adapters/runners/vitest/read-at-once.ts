import fs from 'node:fs';
import { URL } from 'node:url';

import { patch } from '#core';

const LIBRARY_MODULE = /\/node_modules\/.*\.m?js$/;

/**
 * Node 20 reads each ES module with `fs.promises.readFile`, in four trips to another thread. Later
 * ones read it at once, which is cheaper, and so does this. Gives the function that ends it.
 */
export function readModulesAtOnce(): () => void {
  const { readFileSync } = fs;
  const read = async (url: URL): Promise<Buffer> => readFileSync(url);
  let isOn = true;

  const undo = patch(fs.promises, 'readFile', {
    apply(readFile, receiver, args) {
      const [url] = args;
      const isModule = url instanceof URL && LIBRARY_MODULE.test(url.pathname);
      return isOn && isModule && args.length === 1
        ? read(url)
        : Reflect.apply(readFile, receiver, args);
    },
  });
  return () => {
    // A library may have kept the patch, or a test file put a spy over it.
    isOn = false;
    undo();
  };
}
