import type { ReactElement } from 'react';

import type { PropsPattern } from '../harness/kind';
import type { TextMatchOptions } from '../queries/text-match';
import type { Props } from '../renderer/host-node';
import type { RenderSubject } from '../renders/record';
import type { ElementType } from '../tree/component-type';
import type { AsymmetricMatcher } from '../tree/equality';
import type { NodeType } from '../tree/test-node';
import type { ClassArguments } from './markup';
import type { ExpectedText, TextContentOptions } from './text';
import type { ExpectedRange } from './values';

type PropsIn<Subject> = NonNullable<Subject> extends { readonly props: infer Own } ? Own : Props;

/** The matchers as they appear on `expect(subject)`. */
export interface FurrowMatchers<Return = void, Subject = unknown> {
  /** It holds this text, or an element of this type, key and props, at any depth. */
  toContainNode(node: string | number | bigint | ReactElement | AsymmetricMatcher): Return;
  /** It rendered an element or some text. */
  toHaveRendered(): Return;
  /** It has the prop; given a value, one that is deeply equal to that. */
  toHaveProp<Name extends keyof PropsIn<Subject> & string>(
    name: Name,
    value?: PropsIn<Subject>[Name] | AsymmetricMatcher,
  ): Return;
  /** It has each of these props, and maybe others. */
  toHaveProps(props: PropsPattern<PropsIn<Subject>>): Return;
  toHaveKey(key: string | number | AsymmetricMatcher): Return;
  /** Its `className` prop holds each of these space-separated names. */
  toHaveClassName(name: string | AsymmetricMatcher): Return;
  toBeElementType(type: ElementType): Return;
  toBeNodeType(type: NodeType): Return;

  /** In this record, a component, or one element of it, rendered so many times. A mount counts. */
  toHaveRenderedTimes(subject: RenderSubject, times: number): Return;
  /** In this record, nothing rendered only because its parent did. With a subject: that did not. */
  toHaveNoWastedRenders(subject?: RenderSubject): Return;

  /** It is mounted. With `.not`, the subject may be `null`. */
  toBeInTheDocument(): Return;
  /** It is mounted. With `.not`, the subject may be `null`. */
  toBeOnTheScreen(): Return;
  toBeVisible(): Return;
  toBeEmptyDOMElement(): Return;
  toBeEmptyElement(): Return;
  // Not only a `Handle`: this signature also stands for jest-dom's and RNTL's matcher.
  toContainElement(element: object | null): Return;
  /** It comes before the element in the document, and does not hold it. */
  toAppearBefore(element: object): Return;
  /** It comes after the element in the document, and is not inside it. */
  toAppearAfter(element: object): Return;
  /** @deprecated Use `toBeEmptyDOMElement`. */
  toBeEmpty(): Return;
  /** @deprecated Use `toBeInTheDocument` or `toContainElement`. */
  toBeInTheDOM(container?: object): Return;

  /** On a component, this reads the `disabled` prop. */
  toBeDisabled(): Return;
  toBeEnabled(): Return;
  /** On a component, this reads the `checked` or `defaultChecked` prop. */
  toBeChecked(): Return;
  toBePartiallyChecked(): Return;
  toBePressed(): Return;
  toBePartiallyPressed(): Return;
  toBeSelected(): Return;
  toBeExpanded(): Return;
  toBeCollapsed(): Return;
  toBeBusy(): Return;
  toBeRequired(): Return;
  toBeValid(): Return;
  toBeInvalid(): Return;
  toHaveFocus(): Return;

  /** A string may match any part of the text, unless `exact` is `true`. */
  toHaveTextContent(text: ExpectedText, options?: TextContentOptions): Return;
  /** With no argument: it has any name at all. */
  toHaveAccessibleName(name?: ExpectedText, options?: TextMatchOptions): Return;
  toHaveAccessibleDescription(description?: ExpectedText, options?: TextMatchOptions): Return;
  /** It has `aria-invalid`, and its `aria-errormessage` leads to this text. */
  toHaveAccessibleErrorMessage(message?: ExpectedText, options?: TextMatchOptions): Return;
  /** @deprecated Use `toHaveAccessibleDescription`. */
  toHaveDescription(description?: ExpectedText): Return;
  /** @deprecated Use `toHaveAccessibleErrorMessage`. */
  toHaveErrorMessage(message?: ExpectedText): Return;
  /** Exactly this text is selected in it. With no argument: any is. */
  toHaveSelection(text?: ExpectedText): Return;
  toHaveRole(role: string): Return;
  /** Its accessibility tree holds these nodes, in this order. The YAML is Playwright's. */
  toMatchAriaSnapshot(template: string): Return;

  /** On a component, this reads the `value` or `defaultValue` prop. */
  toHaveValue(value?: unknown): Return;
  toHaveDisplayValue(value: ExpectedText | ExpectedText[], options?: TextMatchOptions): Return;
  toHaveFormValues(values: Props): Return;
  toHaveAccessibilityState(state: {
    busy?: boolean | undefined;
    checked?: boolean | 'mixed' | undefined;
    disabled?: boolean | undefined;
    expanded?: boolean | undefined;
    selected?: boolean | undefined;
  }): Return;
  toHaveAccessibilityValue(value: ExpectedRange): Return;

  /** Its outer HTML holds this HTML, however that is spelled. */
  toContainHTML(html: string): Return;
  toHaveAttribute(name: string, value?: unknown): Return;
  /** It has each of these classes; with `{ exact: true }` last, and no others. */
  toHaveClass(...classes: ClassArguments): Return;
  /** Its own style has each of these declarations. */
  toHaveStyle(style: string | object | false | null | undefined): Return;
}
