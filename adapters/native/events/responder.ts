/** One finger on the screen, as React Native's responder system deals with it. */
import { isOnScreen } from '#core';
import { batch, callHandler, eventPath, type HostNode } from 'furrow';

import type { Point } from '../controls';
import { publicRefOf, refOf } from '../host-ref';
import { layoutOf, placeInWindow } from '../views/measure';
import { createEvent, type Moment, type NativeEvent, touchHistory } from './payloads';
import { travel } from './travel';

export class Touch {
  readonly #target: HostNode;
  readonly #start: Moment;
  #previous: Moment;
  #current: Moment;
  #isDown = true;
  #responder: HostNode | undefined;

  constructor(target: HostNode, start: Moment) {
    this.#target = target;
    this.#start = this.#previous = this.#current = start;
  }

  start(): void {
    this.#step('Start', () => this.#negotiate('onStartShouldSetResponder'));
  }

  move(to: Moment): void {
    [this.#previous, this.#current] = [this.#current, to];
    this.#step('Move', () => this.#negotiate('onMoveShouldSetResponder'));
  }

  end(): void {
    this.#isDown = false;
    this.#previous = this.#current;
    this.#step('End');
  }

  #step(phase: 'Start' | 'Move' | 'End', negotiate?: () => void): void {
    if (this.#responder && !isOnScreen(this.#responder)) this.#responder = undefined;
    // A responder keeps the touch when the view under the finger goes.
    const isThere = isOnScreen(this.#target);
    batch(() => {
      if (isThere) negotiate?.();
      const responder = this.#responder;
      if (responder) this.#call(responder, `onResponder${phase}`);
      if (responder && phase === 'End') this.#call(responder, 'onResponderRelease');
      if (isThere) travel(this.#target, `onTouch${phase}`, this.#event(this.#target));
    });
  }

  /** Offers the touch from the root down, and back up. Once a view has it, only those above are asked. */
  #negotiate(question: string): void {
    const holder = this.#responder;
    const path = holder ? eventPath(holder).slice(1) : eventPath(this.#target);
    const taker =
      path.findLast((view) => this.#call(view, `${question}Capture`)) ??
      path.find((view) => this.#call(view, question));
    if (!taker) return;

    // React Native grants before it asks the holder to let go.
    this.#call(taker, 'onResponderGrant');
    const request = 'onResponderTerminationRequest';
    if (holder?.props[request] && !this.#call(holder, request)) {
      this.#call(taker, 'onResponderReject');
      return;
    }
    if (holder) this.#call(holder, 'onResponderTerminate');
    this.#responder = taker;
  }

  #call(view: HostNode, name: string): unknown {
    if (!view.props[name]) return undefined;
    return callHandler(view, name, {
      ...this.#event(view),
      dispatchConfig: { registrationName: name },
      touchHistory: touchHistory(this.#start, this.#previous, this.#current, this.#isDown),
    });
  }

  #event(view: HostNode): NativeEvent {
    const { x, y, time } = this.#current;
    const corner = placeInWindow(this.#target);
    const place = { pageX: x, pageY: y, locationX: x - corner.x, locationY: y - corner.y };
    const touch = { ...place, identifier: 0, target: 0, timestamp: time };
    return {
      ...createEvent({ ...touch, touches: this.#isDown ? [touch] : [], changedTouches: [touch] }),
      target: publicRefOf(this.#target),
      currentTarget: layoutOf(view) ? refOf(view) : dotAt(this.#start),
      timeStamp: time,
    };
  }
}

/** A touchable measures itself to tell when the finger has left it. With no layout, it is a dot. */
function dotAt({ x, y }: Point): object {
  return { measure: (callback: (...numbers: number[]) => void) => callback(0, 0, 1, 1, x, y) };
}
