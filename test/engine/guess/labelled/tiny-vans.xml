<?label record="/manifest/van" also="/manifest/van/parcel"?>
<manifest>
 <head number="315567"/>
 <van ref="JE-5805"><route>orchard</route><parcel><ref>CO-7646</ref></parcel><parcel><ref>CO-7659</ref></parcel></van>
 <van ref="JE-5818"><route>elder</route><parcel><ref>CO-7672</ref></parcel></van>
</manifest>
