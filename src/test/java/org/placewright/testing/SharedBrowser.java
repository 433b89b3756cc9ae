package org.placewright.testing;

import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One browser for a test class, as a static {@code @RegisterExtension} field. */
public final class SharedBrowser implements AfterAllCallback {
  private Browser browser;

  /** It starts on first use, so that without Chromium each test is skipped by name. */
  public Browser get() {
    if (browser == null) {
      browser = new Browser();
    }
    return browser;
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }
}
