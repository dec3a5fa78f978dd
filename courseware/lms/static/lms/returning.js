// Hands control back to the LMS, after deep linking or a registration.
"use strict";

document.querySelector("[data-send-at-once]")?.submit();
document.querySelector("[data-close-registration]")?.addEventListener("click", () => {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});
