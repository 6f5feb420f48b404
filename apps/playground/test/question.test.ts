// The page's buttons come from the readers' own messages, so each kind of doubt is put through both.
import { FORMATS, readInstance } from "@minnorm/formats";
import { expect, test } from "vitest";

globalThis.FORMAT_NAMES = FORMATS;
const { questionOf } = await import("../src/importing/question.ts");

const LONG = "How many minutes does the journey take you on a weekday?";

test.each([
  ["from,to,cost\na,b,1\nb,c,2", "Path"],
  [`worker,task,${LONG},"toll; give --cost x"\nAnn,a,1,2\nAnn,b,3,4`, `“${LONG}” holds the costs`],
  ['worker,a,b\nAnn,"1,234","2,345"\nBo,"3,456","4,567"', "The decimal mark is a comma"],
  ["worker,a,b,both\nAnn,1,2,3\nBo,4,7,11\nCy,2,6,8", "Leave out “both”"],
  ["1,2,7\n2,3,4\n1,3,9\n3,4,2", "Costs only"],
  ["worker,a,b\nAnn,1,2\nBo,3,4\n\nworker,c,d\nCy,1,2\nDi,3,4", "Table number 2"],
])("%j is a question whose answers lead on", async (text, label) => {
  const { message } = await readInstance(text).then(
    () => ({ message: "it was read" }),
    (error) => error,
  );
  const question = questionOf(message, {}, [LONG]);
  expect(
    question.answers.map((answer) => answer.label),
    message,
  ).toContain(label);
  expect(question.answers.length, message).toBeGreaterThan(1);
  expect(question.text).not.toMatch(/give|--/i);
  for (const { options } of question.answers) {
    const next = await readInstance(text, options).catch((error) => error);
    expect(next.message).not.toBe(message);
  }
  await readInstance(text, question.answers.find((answer) => answer.label === label).options);
});

test("an answer adds to the names already left out, and an option that does not apply can be cleared", () => {
  const [answer] = questionOf('odd; give --ignore "b" to leave it out', { ignore: "a" }).answers;
  expect(answer.options).toEqual({ ignore: "a,b" });
  const [undo] = questionOf("this table holds no points; leave out --metric", { metric: "geographic" }).answers;
  expect(undo).toEqual({ label: "Clear “Metric”", options: { metric: undefined } });
});
