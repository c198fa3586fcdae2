package fpa.storage;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;

/**
 * What the driver knows of its file systems, in a form that can go to executors which know nothing.
 */
final class HadoopSettings {
  private static final String PREFIX = "spark.hadoop.";

  /** The credentials that Spark also takes from the driver's environment. */
  private static final Map<String, String> VARIABLES =
      Map.of(
          "AWS_ACCESS_KEY_ID", "fs.s3a.access.key",
          "AWS_SECRET_ACCESS_KEY", "fs.s3a.secret.key",
          "AWS_SESSION_TOKEN", "fs.s3a.session.token",
          "AWS_ENDPOINT_URL", "fs.s3a.endpoint");

  private HadoopSettings() {}

  /** The site's files, then the environment, then spark.hadoop.*, of which the later wins. */
  static Map<String, String> ofDriver() {
    Logging.quieten();
    Configuration site = new Configuration(false);
    site.addResource("core-site.xml");
    site.addResource("hdfs-site.xml");
    Map<String, String> settings = new HashMap<>();
    site.forEach(entry -> settings.put(entry.getKey(), entry.getValue()));
    VARIABLES.forEach(
        (variable, key) ->
            Optional.ofNullable(System.getenv(variable))
                .ifPresent(value -> settings.put(key, value)));
    System.getProperties().stringPropertyNames().stream()
        .filter(key -> key.startsWith(PREFIX))
        .forEach(key -> settings.put(key.substring(PREFIX.length()), System.getProperty(key)));
    return settings;
  }

  static Configuration configuration(Map<String, String> settings) {
    Logging.quieten();
    Configuration configuration = new Configuration();
    settings.forEach(configuration::set);
    configuration.setBoolean("fs.automatic.close", false);
    return configuration;
  }
}
