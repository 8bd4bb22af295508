<?label record="/configuration"?>
<configuration>
 <server><host>LA-8681</host><port>1</port><secure>false</secure></server>
 <database><url>https://heath.example/ember/1</url><user>upland</user><pool>3</pool></database>
 <logging><level>gorse</level><file>https://ridge.example/kelp/1</file></logging>
 <mail><host>LA-8481</host><from>KE-5485</from></mail>
</configuration>
