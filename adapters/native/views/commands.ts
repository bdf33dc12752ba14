/**
 * Lets React Native send a command to a view, as a `Switch` does when its owner declines a change.
 * Since 0.89 it sends one only to a ref that Fabric knows, and logs an error for the preset's.
 */

interface Tagged {
  _nativeTag?: number;
}

interface FabricManager {
  dispatchCommand?: (view: Tagged, command: string, args: unknown[]) => void;
  sendAccessibilityEvent?: () => void;
}

/** `ref` is the instance that the preset gives for a native component. */
export function takeCommands(ref: Tagged): void {
  const { nativeFabricUIManager: fabric } = globalThis as { nativeFabricUIManager?: FabricManager };
  if (!fabric || ref._nativeTag === undefined) return;

  fabric.dispatchCommand ??= record;
  fabric.sendAccessibilityEvent ??= () => {};
  Object.defineProperty(ref, '__internalInstanceHandle', {
    value: { stateNode: { node: ref } },
    configurable: true,
  });
}

/** A command ends in the preset's mock, where a test can assert on it in every version. */
function record({ _nativeTag: tag }: Tagged, command: string, args: unknown[]): void {
  const { UIManager } = require('react-native') as {
    UIManager: { dispatchViewManagerCommand?: (...call: unknown[]) => void };
  };
  UIManager.dispatchViewManagerCommand?.(tag, command, args);
}
