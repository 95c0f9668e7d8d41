; The hatching of soils, in AutoCAD's pattern format, in millimetres of paper.
; A heading is: *NAME, the colour on the screen, the words that name the soil (* stands for any letters).
; A family of lines is: angle, x, y, shift along, spacing, then any dashes (a negative one is a gap).
;
; Unverified: SAND, CLAY, LOAM, SANDY_LOAM, FILL and ROCK follow other programs' reading of
; GOST 21.302-2013, which is no longer in force. PEAT, GRAVEL and all spacings are our own.
*FILL, #E4E4E4, made ground, fill, topsoil, насып*, техноген*, почв*
45, 0,0, 0,2
135, 0,0, 0,2
*PEAT, #CDBBA7, peat, торф
90, 1,0, 1.5,1.5, 1.8,-1.2
*SANDY_LOAM, #F3E6C4, sandy loam, silt, супесь
60, 0,0, 1.5,2, 2,-1
*LOAM, #EAD3B0, loam, loess, суглинок, лёсс, лесс
60, 0,0, 0,2
*CLAY, #D9C3B8, clay, глина
0, 0,1, 0,2
*SAND, #FBF1BE, sand, песок
0, 1,0.8, 1,1.5, 0.25,-1.75
*GRAVEL, #E9E2CF, gravel, cobbles, boulders, гравий, галечник, щебень, дресва
0, 0.5,0.5, 2,3.4641, 1.4,-2.6
60, 0.5,0.5, 2,3.4641, 1.4,-2.6
120, 1.9,0.5, 2,3.4641, 1.4,-2.6
*ROCK, #D5DDE5, *stone, rock, argillite, basalt, chalk, granite, аргиллит, известняк, песчаник, гранит, мергель, скала
0, 0,0, 0,2.5
90, 1,0, 2.5,2.5, 2.5,-2.5
