import { describe, expect, it } from "vitest";
import { withoutPassword } from "../src/passwords.js";
import { minnorm } from "./binary.js";

const URL = "redis://:sesame@127.0.0.1:1";

describe.concurrent("no password is printed", () => {
  it.each([
    ["a mistyped flag", `batch - --output none.jsonl --reddis=${URL}`],
    ["a mistyped command", URL],
    ["an invalid value", `worker --threads ${URL}`],
    ["a file that is not there", `solve ${URL}`],
    ["a plugin", `list --plugin=${URL}`],
    ["a value that is cut short", `solve - --norm ${URL.replace("sesame", "sesame".repeat(20))}`],
  ])("for %s", async (_, args) => {
    const { code, stdout, stderr } = await minnorm(args);
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toContain("redis://***@127.0.0.1:1");
    expect(stderr).not.toContain("sesame");
  });
});

it.each([
  "rediss://user:sesame@host",
  "REDIS://sesame@host",
  "redis://:se/sa@me, sesame\n@host",
  "redis:/:sesame@host",
  "redis//user:sesame@host",
  "reddis://user:sesame@host",
  "--reddis=:sesame@host",
  "-rredis://:sesame@host",
  "redis://host?password=sesame",
])("hides the password of %j", (word) => expect(withoutPassword(word)).not.toContain("sesame"));

it.each([
  "--redis=redis://host:6379/0",
  "top:3",
  "@scope/plugin@2",
  "redis/run@2.csv",
  "mailto:ann@example.org",
  "https://example.org:8080/@ann",
])("leaves %s alone", (word) => expect(withoutPassword(word)).toBe(word));
