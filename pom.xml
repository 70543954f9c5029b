<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>majorant</groupId>
  <artifactId>majorant</artifactId>
  <version>1.2.0</version>

  <name>Majorant</name>
  <description>A verification suite and reference solver for the log-barrier method with majorant step sizes.</description>
  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- -Dseed=N and -Dtries=N explore further; tries 0 means each property's own default. -->
    <seed>2023</seed>
    <tries>0</tries>
    <!-- The test classes run in this many processes. -->
    <forks>2</forks>
    <!-- The tests run much code briefly, which does not repay Java's optimising compiler. -->
    <argLine>-XX:TieredStopAtLevel=1</argLine>
    <!-- Tags of the tests that only a profile runs. -->
    <excludedGroups>sweep,slow,adapters,browser</excludedGroups>
    <errorprone>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -Xep:ArrayRecordComponent:OFF -Xep:EnumOrdinal:OFF</errorprone>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.13.4</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- The solver, and the oracle's BigMath. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.22.1</version>
    </dependency>
    <dependency>
      <!-- LGPL 2.1. It orders the sparse factorisation. -->
      <groupId>net.sourceforge.csparsej</groupId>
      <artifactId>csparsej</artifactId>
      <version>1.1.1</version>
    </dependency>
    <dependency>
      <groupId>ch.obermuhlner</groupId>
      <artifactId>big-math</artifactId>
      <version>2.3.2</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>

    <!-- The suite and the command line: optional, so a user of the solver inherits none of them. -->
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <!-- Pinned: from 1.10 its terms of use change and it adds text to the test output. -->
      <version>1.9.3</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-engine</artifactId>
      <version>1.9.3</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <optional>true</optional>
      <exclusions>
        <!-- Only soft assertions and assumptions need it. -->
        <exclusion>
          <groupId>net.bytebuddy</groupId>
          <artifactId>byte-buddy</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
      <version>1.19</version>
      <optional>true</optional>
      <exclusions>
        <!-- Only embedded bitmaps need it. -->
        <exclusion>
          <groupId>org.apache.xmlgraphics</groupId>
          <artifactId>xmlgraphics-commons</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- Tests. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>56.2.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.joptimizer</groupId>
      <artifactId>joptimizer</artifactId>
      <version>5.0.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>verification/main/resources</directory>
      </resource>
    </resources>
    <testResources>
      <testResource>
        <directory>src/test/resources</directory>
      </testResource>
      <testResource>
        <directory>verification/test/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <id>verification-sources</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>verification/main/java</source>
              </sources>
            </configuration>
          </execution>
          <execution>
            <id>verification-tests</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>verification/test/java</source>
                <source>verification/bench/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <parameters>true</parameters>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>2.42.0</version>
            </path>
            <path>
              <groupId>com.uber.nullaway</groupId>
              <artifactId>nullaway</artifactId>
              <version>0.12.10</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
            <!-- Otherwise each shape of string concatenation is generated when a command starts. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=majorant -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Spec,picocli.CommandLine.Mixin,picocli.CommandLine.Parameters</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${errorprone} -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=majorant</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <forkCount>${forks}</forkCount>
          <runOrder>alphabetical</runOrder>
          <systemPropertyVariables>
            <seed>${seed}</seed>
            <tries>${tries}</tries>
          </systemPropertyVariables>
          <properties>
            <configurationParameters>
              jqwik.database =
              jqwik.seeds.whenfixed = ALLOW
              jqwik.reporting.onlyfailures = true
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/majorant.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>majorant.verify.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/LICENSE-majorant</resource>
                  <file>LICENSE</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/THIRD-PARTY.md</resource>
                  <file>licenses/THIRD-PARTY.md</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/LGPL-2.1.txt</resource>
                  <file>licenses/LGPL-2.1.txt</file>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- target/majorant, and its archive of classes. Without the archive it is only slower. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>launcher</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy file="verification/launcher/majorant" todir="${project.build.directory}"/>
                <chmod file="${project.build.directory}/majorant" perm="a+x"/>
                <delete file="${project.build.directory}/majorant.jsa" quiet="true"/>
                <echo file="${project.build.directory}/majorant.jdk" message="${java.home}/bin/java&#10;"/>
                <exec executable="${java.home}/bin/java" failonerror="false"
                      output="${project.build.directory}/rehearsal.log">
                  <arg value="-XX:DumpLoadedClassList=${project.build.directory}/rehearsal.classes"/>
                  <arg value="-cp"/>
                  <arg value="${project.build.directory}/majorant.jar"/>
                  <arg value="majorant.verify.cli.Rehearsal"/>
                  <arg value="${project.basedir}/examples"/>
                  <arg value="${project.build.directory}/rehearsal.json"/>
                </exec>
                <exec executable="${java.home}/bin/java" failonerror="false"
                      output="${project.build.directory}/rehearsal.log" append="true">
                  <arg value="-Xshare:dump"/>
                  <arg value="-XX:SharedClassListFile=${project.build.directory}/rehearsal.classes"/>
                  <arg value="-XX:SharedArchiveFile=${project.build.directory}/majorant.jsa"/>
                  <arg value="-cp"/>
                  <arg value="${project.build.directory}/majorant.jar"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.11.3</version>
        <configuration>
          <!-- The API: what is documented here is kept compatible. -->
          <sourceFileIncludes>
            <include>majorant/barrier/*.java</include>
            <include>majorant/inequality/*.java</include>
            <include>majorant/io/*.java</include>
            <include>majorant/model/*.java</include>
            <include>majorant/newton/*.java</include>
            <include>majorant/problem/*.java</include>
            <include>majorant/step/*.java</include>
            <include>majorant/verify/contract/*.java</include>
            <include>majorant/verify/prove/*.java</include>
          </sourceFileIncludes>
          <additionalOptions>
            <option>-sourcepath '${project.basedir}/src/main/java${path.separator}${project.basedir}/verification/main/java'</option>
          </additionalOptions>
          <doclint>all,-missing</doclint>
          <quiet>true</quiet>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.4</version>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
              <include>verification/**/*.java</include>
              <include>examples/**/src/**/*.java</include>
            </includes>
            <googleJavaFormat>
              <version>1.28.0</version>
            </googleJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- mvn verify -Dimpl=CMD checks that implementation, in place of the project's own tests. -->
      <id>impl</id>
      <activation>
        <property>
          <name>impl</name>
        </property>
      </activation>
      <properties>
        <forks>1</forks>
        <maven.javadoc.skip>true</maven.javadoc.skip>
        <maven.source.skip>true</maven.source.skip>
        <spotless.check.skip>true</spotless.check.skip>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <test>ImplementationCheck</test>
              <!-- CMD runs where mvn was started. -->
              <workingDirectory>${user.dir}</workingDirectory>
              <trimStackTrace>true</trimStackTrace>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Every planted fault and every sound implementation, on 20 seeds. -->
      <id>sweep</id>
      <properties>
        <groups>sweep</groups>
        <argLine/>
        <excludedGroups>adapters,browser</excludedGroups>
      </properties>
    </profile>
    <profile>
      <!-- The tests that take too long for every commit. CI runs them. -->
      <id>slow</id>
      <properties>
        <groups>slow</groups>
        <argLine/>
        <excludedGroups>sweep,adapters,browser</excludedGroups>
      </properties>
    </profile>
    <profile>
      <!-- The Python and Octave adapters, for real. -Dpython=PATH names the interpreter. -->
      <id>adapters</id>
      <properties>
        <groups>adapters</groups>
        <excludedGroups>sweep,browser</excludedGroups>
      </properties>
    </profile>
    <profile>
      <!-- mvn -Pmutation test-compile pitest:mutationCoverage; see docs/mutation.md. -->
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.22.1</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>${mutated}</targetClasses>
              <targetTests>${killers}</targetTests>
              <excludedTestClasses>majorant.barrier.PaperExamplesTest</excludedTestClasses>
              <mutationThreshold>95</mutationThreshold>
              <outputFormats>HTML,CSV</outputFormats>
              <jvmArgs>-XX:+UseSerialGC,-XX:TieredStopAtLevel=1</jvmArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
      <properties>
        <mutated>majorant.inequality.*,majorant.newton.*,majorant.step.*,majorant.barrier.*</mutated>
        <killers>${mutated}</killers>
      </properties>
    </profile>
  </profiles>
</project>
