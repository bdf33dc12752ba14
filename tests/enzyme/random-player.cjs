// Builds a described tree with one package's React, and logs what Enzyme's calls do to it.
const { createRequire } = require('node:module');
const { join } = require('node:path');

const LEGACY = [
  'UNSAFE_componentWillMount',
  'UNSAFE_componentWillReceiveProps',
  'UNSAFE_componentWillUpdate',
];
const COMMON = ['componentDidMount', 'componentDidUpdate', 'componentWillUnmount'];

function componentsFor(React, log) {
  const h = React.createElement;
  const view = ({ id, children }, count, onClick) =>
    h('div', { id, title: count, onClick }, children);

  function classOf(name, Base, methods, results = {}) {
    class Logged extends Base {
      static displayName = name;
      static defaultProps = { size: 'm' };
      state = { count: 0 };
      add = () =>
        this.setState(
          ({ count }) => ({ count: count + 1 }),
          () => log(this.props, 'callback'),
        );
      render() {
        log(this.props, `render ${this.state.count}`);
        return view(this.props, this.state.count, this.add);
      }
    }
    for (const method of [...COMMON, ...methods]) {
      Logged.prototype[method] = function (...args) {
        log(this.props, `${method} ${this.state.count} ${args[0]?.step} ${args[1]?.count}`);
        return results[method]?.apply(this, args);
      };
    }
    return Logged;
  }

  function Hooked(props) {
    const [count, add] = React.useReducer((sum) => sum + 1, 0);
    log(props, `render ${count}`);
    React.useLayoutEffect(() => {
      log(props, 'layout effect');
      return () => log(props, 'layout clean-up');
    });
    React.useEffect(() => void log(props, 'effect'));
    return view(props, count, () => add());
  }

  const Derived = classOf('Derived', React.Component, ['getSnapshotBeforeUpdate'], {
    getSnapshotBeforeUpdate: () => null,
  });
  Derived.getDerivedStateFromProps = (props) => (log(props, 'derive'), { step: props.step });
  const Legacy = classOf('Legacy', React.Component, LEGACY);

  return {
    Legacy,
    Derived,
    Pure: classOf('Pure', React.PureComponent, []),
    Picky: classOf('Picky', React.Component, ['shouldComponentUpdate'], {
      shouldComponentUpdate: (props, state) => (props.step + state.count) % 2 === 0,
    }),
    Eager: classOf('Eager', React.Component, [], {
      componentDidMount() {
        this.add();
      },
    }),
    Hooked,
    Memo: React.memo(Hooked),
    Compared: React.memo(Hooked, (before, after) => before.step + 1 === after.step),
    Forward: React.forwardRef((props, _ref) => Hooked(props)),
    Through: ({ children }) => children ?? null,
    Fragment: React.Fragment,
    Provider: React.createContext().Provider,
    section: 'section',
  };
}

const pick = (wrapper, test, index) => {
  const found = wrapper.findWhere(test);
  return found.length > 0 ? found.at(index % found.length) : undefined;
};
const clickable = (wrapper, index) => pick(wrapper, (each) => each.type() === 'div', index);
const classAt = (wrapper, index, mode) => {
  const found = mode === 'mount' ? pick(wrapper, (each) => each.instance?.()?.add, index) : wrapper;
  return found?.instance()?.add ? found : undefined;
};

const ACTIONS = {
  setProps: (wrapper, step, _mode, build) => wrapper.setProps(build(step).props),
  simulate: (wrapper, index) => clickable(wrapper, index)?.simulate('click'),
  invoke: (wrapper, index) => clickable(wrapper, index)?.invoke('onClick')(),
  setState: (wrapper, count, mode) => classAt(wrapper, count, mode)?.setState({ count }),
  method: (wrapper, index, mode) => classAt(wrapper, index, mode)?.instance().add(),
  forceUpdate: (wrapper, index, mode) => classAt(wrapper, index, mode)?.instance().forceUpdate(),
};

exports.CALLS = Object.keys(ACTIONS);
exports.KINDS = [
  'Legacy',
  'Derived',
  'Pure',
  'Picky',
  'Eager',
  'Hooked',
  'Memo',
  'Compared',
  'Forward',
  'Through',
  'Fragment',
  'Provider',
  'section',
  'text',
];

exports.playerFor = (folder) => {
  const load = createRequire(join(__dirname, folder, 'package.json'));
  load('./suite/set-up.cjs');
  const [React, Enzyme] = [load('react'), load('enzyme')];
  const act = React.act ?? load('react-dom/test-utils').act;
  let story;
  const components = componentsFor(React, ({ id }, text) => void story.push(`${id} ${text}`));

  function elementOf({ kind, children }, step, id) {
    if (kind === 'text') return id;
    const inner = children.map((child, index) =>
      child.gap && step % child.gap === 0 ? null : elementOf(child, step, `${id}.${index}`),
    );
    return React.createElement(
      components[kind],
      kind === 'Fragment' ? null : { id, step },
      ...inner,
    );
  }

  return (mode, tree, calls) => {
    story = [];
    const isComponent = !['text', 'Fragment', 'Provider', 'Through'].includes(tree.kind);
    const build = (step) =>
      elementOf(isComponent ? tree : { kind: 'Legacy', children: [tree] }, step, '0');
    const wrapper = Enzyme[mode](build(1));
    story.push(wrapper.debug());
    // The oracle's shallow `memo` drops updates of its own state. The adapter, on purpose, does not.
    const isFrozen = mode === 'shallow' && ['Memo', 'Compared'].includes(tree.kind);
    for (const [name, number] of calls.filter(([call]) => !isFrozen || call === 'setProps')) {
      ACTIONS[name](wrapper, number, mode, build);
      // Outside `act`, React 17 leaves passive effects for later.
      act(() => {});
      story.push(name, wrapper.debug(), wrapper.update().debug(), wrapper.text());
    }
    wrapper.unmount();
    return story;
  };
};
