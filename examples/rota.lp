\ A long weekend at a care home. on_P_D is 1 where person P works the shift of day D.
Minimize
 wages: 14 hours_Ada + 15 hours_Ben + 17 hours_Cleo + 21 hours_Dev
Subject To
 cover_Fri: on_Ada_Fri + on_Ben_Fri + on_Cleo_Fri + on_Dev_Fri = 1
 cover_Sat: on_Ada_Sat + on_Ben_Sat + on_Cleo_Sat + on_Dev_Sat = 2
 cover_Sun: on_Ada_Sun + on_Ben_Sun + on_Cleo_Sun + on_Dev_Sun = 2
 cover_Mon: on_Ada_Mon + on_Ben_Mon + on_Cleo_Mon + on_Dev_Mon = 1
 count_Ada: 8 on_Ada_Fri + 12 on_Ada_Sat + 10 on_Ada_Sun + 6 on_Ada_Mon - hours_Ada = 0
 count_Ben: 8 on_Ben_Fri + 12 on_Ben_Sat + 10 on_Ben_Sun + 6 on_Ben_Mon - hours_Ben = 0
 count_Cleo: 8 on_Cleo_Fri + 12 on_Cleo_Sat + 10 on_Cleo_Sun + 6 on_Cleo_Mon - hours_Cleo = 0
 count_Dev: 8 on_Dev_Fri + 12 on_Dev_Sat + 10 on_Dev_Sun + 6 on_Dev_Mon - hours_Dev = 0
 rest_Ben: on_Ben_Sat + on_Ben_Sun <= 1
 senior_Sat: on_Cleo_Sat + on_Dev_Sat >= 1
Binaries
 on_Ada_Fri on_Ada_Sat on_Ada_Sun on_Ada_Mon
 on_Ben_Fri on_Ben_Sat on_Ben_Sun on_Ben_Mon
 on_Cleo_Fri on_Cleo_Sat on_Cleo_Sun on_Cleo_Mon
 on_Dev_Fri on_Dev_Sat on_Dev_Sun on_Dev_Mon
End
