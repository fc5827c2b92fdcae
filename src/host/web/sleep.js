// The one call during which the program is suspended. Emscripten links this file into its loader.
/* global mergeInto, LibraryManager, Asyncify, Module */
mergeInto(LibraryManager.library, {
  page_sleep__deps: ["$Asyncify"],
  page_sleep: function (seconds) {
    return Asyncify.handleSleep((resume) => Module["sleepThen"](seconds, () => resume()));
  },
});
