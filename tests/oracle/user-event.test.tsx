import { apiScenarios } from './user-event/api-scenarios';
import { record } from './user-event/recorder';
import { onOracle, PAGES } from './user-event/sides';

const [face, real] = [require('furrow/compat/user-event'), require('@testing-library/user-event')];

describe.each(PAGES)('on %s', (_, onPage) => {
  it.each(Object.entries(apiScenarios))('is as user-event for %s', async (_name, scenario) => {
    expect(await record(onPage, scenario)).toEqual(await record(onOracle, scenario));
  });
});

it('exports what user-event does', () => {
  const surfaceOf = (entry: any) => ({
    // `specialChars` is there only for a project on version 13.
    names: Object.keys(entry)
      .filter((name) => entry[name])
      .sort(),
    direct: Object.keys(entry.default).sort(),
    user: Object.keys(entry.default.setup()).sort(),
    levels: { ...entry.PointerEventsCheckLevel },
    isDefault: entry.default === entry.userEvent,
  });
  expect(surfaceOf(face)).toEqual(surfaceOf(real));
});

it('types into a frame as user-event does', async () => {
  const inFrame = (run: typeof onOracle) =>
    run(<iframe />, async ({ userEvent, document }) => {
      const inner = document.querySelector('iframe')!.contentDocument!;
      const field = inner.body.appendChild(inner.createElement('input'));
      await userEvent.type(field, 'ab');
      await userEvent.setup({ document: inner }).keyboard('{ArrowLeft}c');
      return field.value;
    });
  const [, onJsdom] = PAGES[1]!;
  expect([await inFrame(onJsdom), await inFrame(onOracle)]).toEqual(['acb', 'acb']);
});
