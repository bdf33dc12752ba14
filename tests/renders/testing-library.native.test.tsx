// The real library, whose renderer and nodes Furrow does not know.
import { act, render } from '@testing-library/react-native';
import { Text, View } from 'react-native';

import { describeRenders } from '../conformance/components/renders';

describeRenders({ render, act, Box: View, Text });
