/** A backend whose answers pass through `alter`. */
export function altered(backend, alter) {
  return {
    ...backend,
    async open() {
      const solver = await backend.open();
      return {
        solve: async (data, request) => alter(await solver.solve(data, request), data, request),
        dispose: () => solver.dispose?.(),
      };
    },
  };
}
