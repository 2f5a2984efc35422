/** What the add-in's page says where it cannot show the pane. */
export const excel = {
  outside: {
    message:
      "This page is the add-in's task pane. In Excel, open it with the Apportion button on the Home tab.",
    link: "Try it without Excel",
  },
  noLibrary: {
    message:
      "Microsoft's library office.js could not be loaded. Check the internet connection, then start Excel again.",
    link: "Try it without Excel",
  },
  noPane: { message: "The pane could not be loaded. The formulas work without it.", link: "Try again" },
};

export type ExcelText = typeof excel;
