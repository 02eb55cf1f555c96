<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the package's plain files under target/deb. The pom adds the conffile and the launcher. -->
<project default="stage">
  <target name="stage">
    <property name="jar" location="target/sinkd.jar"/>
    <property name="lib" location="target/deb/usr/lib/sinkd"/>
    <property name="share" location="target/deb/usr/share"/>
    <delete dir="target/deb"/>

    <copy file="${jar}" todir="${lib}"/>
    <!-- Installed for every architecture, so that jSerialComm need not unpack one at run time. -->
    <unzip src="${jar}" dest="${lib}/native">
      <patternset includes="Linux/**"/>
    </unzip>
    <copy file="systemd/sinkd.service" todir="target/deb/lib/systemd/system"/>

    <mkdir dir="${share}/man/man1"/>
    <gzip src="src/deb/sinkd.1" destfile="${share}/man/man1/sinkd.1.gz"/>
    <mkdir dir="${share}/bash-completion/completions"/>
    <java jar="${jar}" jvm="${java.home}/bin/java" fork="true" failonerror="true" logError="true"
          output="${share}/bash-completion/completions/sinkd">
      <arg value="generate-completion"/>
    </java>

    <copy todir="${share}/doc/sinkd">
      <fileset dir="." includes="README.md docs/** firmware-protocol/**"/>
    </copy>
    <copy todir="${share}/doc/sinkd/examples" flatten="true">
      <fileset dir="." includes="config/* systemd/*.rules"/>
    </copy>
  </target>
</project>
