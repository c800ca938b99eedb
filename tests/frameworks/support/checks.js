/** Gives a function that runs one check and prints its result. A failure ends the script with 1, after the others. */
export function checksOf(suite) {
  return async (title, check) => {
    try {
      await check();
      console.log(`ok   ${suite}: ${title}`);
    } catch (error) {
      console.log(`FAIL ${suite}: ${title}\n${error.stack}`);
      process.exitCode = 1;
    }
  };
}
