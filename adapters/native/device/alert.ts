/** Shows `Alert.alert` and `Alert.prompt`. Each has a root of its own, as it has a window on a device. */
import { HostRoot } from '#core';
import { batch, onCleanup, reportFailure } from 'furrow';
import { createElement, type ReactElement } from 'react';

import { adapter } from '../adapter';
import { takeCalls } from '../modules';
import { type OpenAlert, openAlerts } from './alert-views';
import type { ReactNative } from './react-native';

type Text = string | null | undefined;

interface Button {
  text?: string | undefined;
  onPress?: ((value?: unknown) => unknown) | null | undefined;
}

interface Options {
  cancelable?: boolean;
  onDismiss?: () => void;
}

interface Dialog {
  title: Text;
  message: Text;
  buttons: Button[];
  /** The kind of its fields, as `Alert.prompt` names them. */
  type?: string;
  defaultValue?: string | undefined;
  options?: Options | undefined;
}

const FIELDS: Record<string, object[]> = {
  'plain-text': [{}],
  'secure-text': [{ placeholder: 'Password', secureTextEntry: true }],
  'login-password': [{ placeholder: 'Login' }, { placeholder: 'Password', secureTextEntry: true }],
};

/** On iOS `alert` calls `prompt`, and elsewhere `prompt` does nothing. */
export function showAlerts({ Alert, Platform }: ReactNative): void {
  takeCalls<[Text, Text, Button[]?, Options?]>(Alert, 'alert', (original, ...call) => {
    const [title, message, buttons, options] = call;
    original(...call);
    // Android has room for three buttons.
    if (Platform.OS !== 'ios')
      show({ title, message, buttons: (buttons ?? [{}]).slice(0, 3), options });
  });
  takeCalls<[Text, Text, (Button[] | Button['onPress'])?, string?, string?, string?, Options?]>(
    Alert,
    'prompt',
    (original, ...call) => {
      const [title, message, answer, type = 'plain-text', defaultValue, , options] = call;
      original(...call);
      const own = Array.isArray(answer) ? answer : [];
      const plain = [
        { onPress: Array.isArray(answer) ? undefined : answer },
        ...(FIELDS[type] ? [{ text: 'Cancel' }] : []),
      ];
      const buttons = own.length > 0 ? own : plain;
      if (Platform.OS === 'ios') show({ title, message, buttons, type, defaultValue, options });
    },
  );
}

function show(dialog: Dialog): void {
  const root = new HostRoot(adapter, { onUncaughtError: reportFailure });
  const alerts = openAlerts();
  const close = (): void => {
    withdraw();
    alerts.splice(alerts.indexOf(alert), 1);
    batch(() => root.unmount());
    root.remove();
  };
  const withdraw = onCleanup(close, 'unmount');
  const alert: OpenAlert = {
    container: root.container,
    cancel() {
      if (!dialog.options?.cancelable) return;
      close();
      dialog.options.onDismiss?.();
    },
  };
  alerts.push(alert);
  batch(() => root.render(viewOf(dialog, close)));
}

function viewOf(
  { title, message, buttons, type = '', defaultValue = '' }: Dialog,
  close: () => void,
): ReactElement {
  const fields = FIELDS[type] ?? [];
  const typed = [defaultValue, ''];
  const answer = (): unknown[] =>
    fields.length > 1 ? [{ login: typed[0], password: typed[1] }] : typed.slice(0, fields.length);

  const field = (props: object, index: number): ReactElement =>
    createElement('TextInput', {
      ...props,
      defaultValue: typed[index],
      onChangeText: (text: string) => (typed[index] = text),
    });
  const button = ({ text, onPress }: Button): ReactElement => {
    const press = (): unknown => {
      close();
      return onPress?.(...answer());
    };
    return createElement(
      'View',
      { accessible: true, role: 'button', onPress: press },
      textOf(text || 'OK'),
    );
  };
  const textOf = (text: Text): ReactElement | null =>
    text ? createElement('Text', null, text) : null;

  return createElement(
    'View',
    { accessible: true, role: 'alert', 'aria-label': title || undefined },
    textOf(title),
    textOf(message),
    ...fields.map(field),
    ...buttons.map(button),
  );
}
