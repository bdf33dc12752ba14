/** user-event on jsdom, and Furrow's face for it on each page. Each jsdom side has its own window. */
import { replaceGlobal } from 'furrow';
import type { ReactElement } from 'react';

export interface Side {
  userEvent: any;
  act: (work: () => Promise<unknown>) => Promise<unknown>;
  document: Document;
  File: typeof File;
}

export type Run = <Result>(
  ui: ReactElement,
  script: (side: Side) => Promise<Result>,
) => Promise<Result>;

const GLOBALS = `window document navigator FormData Node HTMLElement Blob FileReader Event UIEvent
  FocusEvent InputEvent KeyboardEvent MouseEvent PointerEvent SubmitEvent`.split(/\s+/);

function createWindow() {
  return new (require('jsdom').JSDOM)('<!doctype html>', { pretendToBeVisual: true }).window;
}

function install(window: any): () => void {
  const restores = GLOBALS.map((name) => replaceGlobal(name, window[name]));
  return () => restores.forEach((restore) => restore());
}

const [oracleWindow, furrowWindow] = [createWindow(), createWindow()];

const uninstall = install(oracleWindow);
const library = require('@testing-library/react/pure');
const oracle = require('@testing-library/user-event').default;
uninstall();
// React DOM reads `window.event`, and user-event looks at `window.navigator` after each test.
replaceGlobal('window', { navigator: {} });

const furrow = require('furrow/compat/rtl/pure');
const face = require('furrow/compat/user-event').default;

export const onOracle: Run = async (ui, script) => {
  const restore = install(oracleWindow);
  const { document, File } = oracleWindow;
  try {
    library.render(ui);
    return await script({ userEvent: oracle, act: library.act, document, File });
  } finally {
    library.cleanup();
    document.getSelection().removeAllRanges();
    await oracleWindow.navigator.clipboard?.write([]);
    restore();
  }
};

function onFurrow(window?: any): Run {
  return async (ui, script) => {
    const restore = window ? install(window) : replaceGlobal('navigator', {});
    try {
      const document = furrow.render(ui).container.ownerDocument;
      return await script({
        userEvent: face,
        act: furrow.act,
        document,
        File: window?.File ?? File,
      });
    } finally {
      furrow.cleanup();
      window?.getSelection().removeAllRanges();
      restore();
    }
  };
}

export const PAGES: [string, Run][] = [
  ['the stand-in page', onFurrow()],
  ['jsdom', onFurrow(furrowWindow)],
];
