import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { mockEvent, mockSyntheticEvent } from 'furrow/dom';
import type { KeyboardEvent, MouseEvent as ReactMouseEvent } from 'react';

import { itUnderNode } from '../../pages';

describe('mockEvent', () => {
  it('makes an event with the fields of its class, where Node has no such class', () => {
    const event = mockEvent<MouseEvent>('click', { shiftKey: true });
    expect(event).toBeInstanceOf(Event);
    expect([event.constructor.name, event.type, event.bubbles]).toEqual([
      'MouseEvent',
      'click',
      true,
    ]);
    expect([event.shiftKey, event.altKey, event.button]).toEqual([true, false, 0]);
    expect(event.getModifierState('Shift')).toBe(true);
  });

  it('uses the target for currentTarget, unless that is given', () => {
    const [target, currentTarget] = [{ id: 'a' }, { id: 'b' }];
    expect(mockEvent('change', { target }).currentTarget).toBe(target);
    expect(mockEvent('change', { target, currentTarget }).currentTarget).toBe(currentTarget);
  });

  it('takes the options of animations and transitions, and any custom type', () => {
    expect(mockEvent<AnimationEvent>('animationend', { animationName: 'fade' }).animationName).toBe(
      'fade',
    );
    expect(mockEvent<TransitionEvent>('transitionend', { propertyName: 'top' }).propertyName).toBe(
      'top',
    );
    expect(mockEvent('my-event').type).toBe('my-event');
  });

  it('says what is wrong with its arguments', () => {
    expect(() => mockEvent(undefined as any)).toThrow(
      "expects an event's name, such as 'click', but got undefined",
    );
    expect(() => mockEvent('click', 'a' as any)).toThrow("expects the event's fields");
  });
});

describe('mockSyntheticEvent', () => {
  itUnderNode('it reads an installed package')("covers every event prop in React's types", () => {
    const types = readFileSync(
      join(dirname(require.resolve('@types/react/package.json')), 'index.d.ts'),
      'utf8',
    );
    const handlers = [...types.matchAll(/^ +(on\w+)\?: (\w*)EventHandler</gm)];
    const marks: Record<string, string> = {
      Animation: 'animationName',
      Clipboard: 'clipboardData',
      Composition: 'data',
      Drag: 'dataTransfer',
      Focus: 'relatedTarget',
      Keyboard: 'key',
      Mouse: 'clientX',
      Pointer: 'pointerId',
      Toggle: 'newState',
      Touch: 'touches',
      Transition: 'propertyName',
      UI: 'detail',
      Wheel: 'deltaY',
    };
    expect(handlers.length).toBeGreaterThan(160);
    for (const [, prop, kind] of handlers) {
      const event = mockSyntheticEvent(prop as any);
      expect(event.type).not.toMatch(/^on|[A-Z]/);
      expect([prop, (marks[kind!] ?? 'target') in event]).toEqual([prop, true]);
    }
  });

  it.each([
    ['onClick', 'click'],
    ['onClickCapture', 'click'],
    ['onDoubleClick', 'dblclick'],
    ['onGotPointerCapture', 'gotpointercapture'],
    ['onGotPointerCaptureCapture', 'gotpointercapture'],
  ])('gives %s the type %s', (prop, type) => {
    const event = mockSyntheticEvent(prop as any);
    expect([event.type, event.nativeEvent.type]).toEqual([type, type]);
  });

  it('shows the options on itself and on the native event', () => {
    const event = mockSyntheticEvent<KeyboardEvent>('onKeyDown', { keyCode: 13, ctrlKey: true });
    expect(event).toMatchObject({ key: 'Enter', keyCode: 13, which: 13, ctrlKey: true });
    expect(event.nativeEvent.ctrlKey).toBe(true);
  });

  it('records preventDefault and stopPropagation, and can be spied on', () => {
    const event = mockSyntheticEvent<ReactMouseEvent>('onChange');
    const spy = jest.spyOn(event, 'preventDefault');
    expect([event.isDefaultPrevented(), event.isPropagationStopped()]).toEqual([false, false]);
    event.persist();
    event.preventDefault();
    event.stopPropagation();
    expect([event.isDefaultPrevented(), event.isPropagationStopped()]).toEqual([true, true]);
    expect(event.nativeEvent.defaultPrevented).toBe(true);
    expect(spy).toHaveBeenCalledTimes(1);
  });
});

it.each([
  ['mockEvent', () => mockEvent('click')],
  ['mockSyntheticEvent', () => mockSyntheticEvent('onClick')],
])('%s has propagationStopped once it is stopped', (_, create) => {
  const event = create();
  expect(event).toHaveProperty('propagationStopped', false);
  event.stopPropagation();
  expect(event).toHaveProperty('propagationStopped', true);
});
