<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>target/wythe.jar</source></file>
    <file><source>wythe</source><fileMode>0755</fileMode></file>
    <file><source>wythe.cmd</source><lineEnding>crlf</lineEnding></file>
    <file><source>packaging/Open Wythe.cmd</source><lineEnding>crlf</lineEnding></file>
    <file><source>packaging/Open Wythe.command</source><fileMode>0755</fileMode></file>
    <file><source>packaging/Open Wythe.desktop</source><fileMode>0755</fileMode></file>
  </files>
  <fileSets>
    <fileSet>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>templates/**</include>
        <include>fonts/*</include>
        <include>workbooks/*.xlsx</include>
      </includes>
      <excludes>
        <exclude>fonts/*.ttf</exclude>
        <exclude>workbooks/*.*.xlsx</exclude>
        <exclude>workbooks/~*</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
