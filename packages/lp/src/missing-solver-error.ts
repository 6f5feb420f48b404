/** The package that a backend adapts is not installed. */
export class MissingSolverError extends Error {
  override readonly name = "MissingSolverError";
  /** The package to install. */
  readonly packageName: string;

  constructor(backendName: string, packageName: string, options?: ErrorOptions) {
    super(
      `The ${backendName} backend needs the package ${packageName}. Install it: npm install ${packageName}`,
      options,
    );
    this.packageName = packageName;
  }
}
