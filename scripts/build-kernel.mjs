// Compiles the assignment's row kernel, and writes its bytes as a module, so that no bundler or page has a file to find.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const baseDir = fileURLToPath(new URL("../packages/graphs", import.meta.url));
const flags = ["--enable", "simd", "--runtime", "stub", "--optimizeLevel", "3", "--noAssert", "--use", "abort="];

const { error, stderr } = await asc.main(
  ["assembly/row-kernel.ts", "--baseDir", baseDir, "--outFile", "kernel.wasm", ...flags],
  {
    writeFile(_name, bytes) {
      const text = Buffer.from(bytes).toString("base64");
      writeFileSync(
        `${baseDir}/src/assignment/row-kernel.generated.ts`,
        `// Compiled from assembly/row-kernel.ts by the build.\nexport const ROW_KERNEL: string = "${text}";\n`,
      );
    },
  },
);
if (error) throw new Error(`the row kernel does not compile\n${stderr}`);
