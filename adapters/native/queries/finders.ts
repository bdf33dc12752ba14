import { roleFinder } from './role';
import { stateFinder, valueFinder } from './state-filters';
import {
  contentFinder,
  displayValueFinder,
  hintFinder,
  labelFinder,
  placeholderFinder,
  testIdFinder,
} from './text';
import { propsFinder, typeFinder } from './unsafe';

export const finders = {
  Role: roleFinder,
  Text: contentFinder,
  LabelText: labelFinder,
  PlaceholderText: placeholderFinder,
  DisplayValue: displayValueFinder,
  TestId: testIdFinder,
  HintText: hintFinder,
  A11yHint: hintFinder,
  AccessibilityHint: hintFinder,
  A11yState: stateFinder,
  AccessibilityState: stateFinder,
  A11yValue: valueFinder,
  AccessibilityValue: valueFinder,
  UNSAFE_Type: typeFinder,
  UNSAFE_Props: propsFinder,
};
