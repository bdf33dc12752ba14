import * as React from 'react';
import * as TestUtils from 'react-dom/test-utils';

export const act = React.version.startsWith('17.') ? TestUtils.act : React.act;

export const Theme = React.createContext('light');

export function Pass({ children = null }) {
  return children;
}

export class Box extends React.Component {
  static defaultProps = { size: 'm' };
  render() {
    return <div className={this.props.size}>{this.props.children}</div>;
  }
}

export class Counter extends React.Component {
  state = { count: 0 };
  add = () => this.setState({ count: this.state.count + 1 });
  addTwice = () => {
    this.add();
    this.add();
  };
  render() {
    return (
      <button onClick={this.add} onDoubleClick={this.addTwice}>
        {this.state.count}
      </button>
    );
  }
}

export class Boundary extends React.Component {
  state = { error: null };
  static getDerivedStateFromError = (error) => ({ error });
  componentDidCatch(error, info) {
    this.props.onError?.(error, info);
  }
  render() {
    return this.state.error ? <em>{this.state.error.message}</em> : this.props.children;
  }
}

export function Bomb({ armed = true }) {
  if (armed) throw new Error('boom');
  return <i />;
}

/** The message of what `work` throws. */
export function failureOf(work) {
  try {
    work();
  } catch (error) {
    return error.message;
  }
  return 'no error';
}

/** For a file whose faulty components make React log. */
export function hideErrors() {
  beforeEach(() => void jest.spyOn(console, 'error').mockImplementation(() => {}));
  afterEach(() => void jest.restoreAllMocks());
}
