package fpa.cli;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/**
 * HDFS and YARN on loopback, for cluster/hadoop. It writes their settings and runs until killed.
 */
final class MiniHadoop {
  private MiniHadoop() {}

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    System.setProperty("test.build.data", folder.resolve("yarn").toString());
    Configuration settings = new YarnConfiguration();
    settings.set("yarn.nodemanager.disk-health-checker.enable", "false");
    settings.set("yarn.nodemanager.pmem-check-enabled", "false");
    settings.set("yarn.minicluster.yarn.nodemanager.resource.memory-mb", "16384");
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.set("yarn.scheduler.capacity.root.default.capacity", "100");
    settings.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");
    MiniDFSCluster hdfs =
        new MiniDFSCluster.Builder(settings, folder.resolve("dfs").toFile()).build();
    settings.set("fs.defaultFS", hdfs.getURI().toString());
    try (MiniYARNCluster yarn = new MiniYARNCluster("fpa", 1, 1, 1)) {
      yarn.init(settings);
      yarn.start();
      if (!yarn.waitForNodeManagersToConnect(60_000)) {
        throw new IllegalStateException("no node manager connected");
      }
      Configuration client = new Configuration(false);
      for (String key :
          List.of(
              "fs.defaultFS",
              "yarn.resourcemanager.address",
              "yarn.resourcemanager.scheduler.address",
              "yarn.resourcemanager.webapp.address")) {
        client.set(key, yarn.getConfig().get(key));
      }
      try (OutputStream out = Files.newOutputStream(folder.resolve("core-site.xml"))) {
        client.writeXml(out);
      }
      Files.copy(folder.resolve("core-site.xml"), folder.resolve("yarn-site.xml"));
      System.out.println("HDFS and YARN are up");
      Thread.currentThread().join();
    }
  }
}
